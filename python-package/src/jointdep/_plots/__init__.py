"""Draws results with Matplotlib. No meaning rests on colour alone."""
