"""A pile under horizontal load."""
