"""What widgets, sheets and the site share: bundling, palette, mathematics, canvases and axes.

Nothing is loaded here, so that a plot does not wait for the widget packages.
"""

__all__ = ["bundle", "figures", "mathml", "messages", "palette", "sharing", "typography", "widget"]
