"""What an analysis returns, as plain numbers and arrays that can be read without the solver."""
