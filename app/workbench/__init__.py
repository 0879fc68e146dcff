"""The page that `vierendeel serve` opens. The text of the beam file is its only state, and it has no mechanics."""
