"""Times gbcert and gbcheck against other systems, as whole processes."""
