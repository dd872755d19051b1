# It names no table.
