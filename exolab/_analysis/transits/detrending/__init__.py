"""What the star, the sky and the telescope do to a light curve, and how that is taken out."""
