"""`python -m geoprover` is the command `geoprover`."""

import sys

from geoprover.cli import main

if __name__ == "__main__":
    sys.exit(main())
