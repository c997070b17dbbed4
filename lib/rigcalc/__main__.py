"""The `rigcalc` command."""

import sys


def main() -> None:
    if sys.argv[1:2] in (["build"], ["watch"]):  # the kernel's process takes longest to load, so it starts first
        from rigcalc.run import standby

        standby.start()
    from rigcalc.cli.main import main

    main()


if __name__ == "__main__":
    main()
