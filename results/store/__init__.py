"""The HDF5 result file and a study's folder."""
