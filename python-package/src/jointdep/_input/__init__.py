"""Turns what users pass into the doubles and strings that the core takes."""
