"""What joins readers, designs, report and records. The public names are those of `jibandoc.__all__`."""
