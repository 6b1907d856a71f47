"""What the board sends to the page: plain data for one basis, which a script only draws."""
