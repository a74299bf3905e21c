"""Users' files: their course, tables as people save them, and a record of what exolab wrote."""

__all__ = ["archive", "outline", "record", "series", "tables", "writing"]
