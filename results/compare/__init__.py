"""Methods against FE: pairing, statistics, partial factors and calibration."""
