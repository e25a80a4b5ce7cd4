"""Shared parts for drawings and plots."""
