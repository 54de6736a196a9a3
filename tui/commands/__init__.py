"""One module a command. Its docstring is the help, `configure(parser)` adds the arguments, and
`run(arguments)` returns the exit status.
"""

OK, CHECK_FAILED, BAD_INPUT = 0, 1, 2
