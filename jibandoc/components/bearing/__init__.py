"""The ground under a base: contact pressure and allowable stress."""
