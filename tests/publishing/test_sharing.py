from exolab._web.sharing import marked, set_aside, without_repeats


def test_a_page_gets_each_piece_once_even_if_the_first_widget_is_left_out():
    widgets = [marked(["kit;", "orbit;"]), marked(["kit;", "card;"]), marked(["kit;", "card;"])]
    pieces = {}
    light = [set_aside(f"<{widget}>", pieces) for widget in widgets]
    assert "kit;" not in "".join(light)
    assert without_repeats("".join(light), pieces) == "<kit;orbit;><card;><>"
    assert without_repeats("".join(light[1:]), pieces) == "<kit;card;><>"
    assert without_repeats(light[0] + widgets[1], pieces) == "<kit;orbit;>card;"
