from solvspec.cli import main

main()
