"""What dimensions cannot tell: 27 °C from a rise of 27 K, 50 Hz from 50 rad/s, and a level in dB from a ratio."""
