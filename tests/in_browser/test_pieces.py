import lzma

from exolab._in_browser.packing import pieces


def test_compressing_is_done_once_and_again_if_the_cache_is_damaged(tmp_path, monkeypatch):
    monkeypatch.setattr(pieces, "cache_folder", lambda: tmp_path)
    plain, calls = b"import numpy\n" * 99, []

    def compress(content):
        calls.append(content)
        return lzma.compress(content)

    packed = pieces.remembered(compress, plain)
    assert pieces.remembered(compress, plain) == packed
    assert len(calls) == 1

    [cached] = (tmp_path / "packed").iterdir()
    for damaged in (b"", cached.read_bytes()[:-1], packed):
        cached.write_bytes(damaged)
        assert lzma.decompress(pieces.remembered(compress, plain)) == plain
    assert len(calls) == 4
