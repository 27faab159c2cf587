"""A document as data: numbered, with its contents and summary, and free of any markup."""
