"""Turns the fields of any reply into objects, frames and text, and knows no statistic."""
