"""`python -m dprolog` is the dprolog command."""

from dprolog.cli import main

raise SystemExit(main())
