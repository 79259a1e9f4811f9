"""The `hkwidgets` command. Each subcommand imports what it needs, so that --help is instant."""

import argparse
import io
import sys
from collections.abc import Sequence
from pathlib import Path


def main(argv: Sequence[str] | None = None) -> int:
    """Run one subcommand and return the exit status."""
    parser = argparse.ArgumentParser(
        prog="hkwidgets", description="A teaching kit for the Holme–Kim model."
    )
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    _add_figures(commands)

    if isinstance(sys.stdout, io.TextIOWrapper):  # not every terminal has γ and ℓ
        sys.stdout.reconfigure(errors="backslashreplace")
    arguments = parser.parse_args(argv)
    try:
        arguments.run(arguments)
    except (ValueError, OSError) as error:
        print(f"hkwidgets: error: {error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130
    return 0


def _add_figures(commands: "argparse._SubParsersAction[argparse.ArgumentParser]") -> None:
    parser = commands.add_parser(
        "figures",
        help="redo the paper's figures and check its claims",
        description="Write the paper's figures as PNG, PDF and CSV, and check each of its claims. "
        "A claim that fails is a finding, so the exit status is still 0.",
    )
    parser.add_argument("out", type=Path, metavar="OUT", help="the folder to write to")
    parser.add_argument("--n", type=float, default=1e5, help="the largest size (default: 1e5)")
    parser.add_argument("--repeats", type=int, default=6, help="networks per m_t (default: 6)")
    parser.add_argument("--seed", type=int, default=1, help="fixes every network (default: 1)")
    parser.set_defaults(run=_figures)


def _figures(arguments: argparse.Namespace) -> None:
    from .analysis import claims, study
    from .figures import paper

    n, repeats, seed = study.checked_plan(arguments.n, arguments.repeats, arguments.seed)
    folder: Path = arguments.out
    if folder.exists() and not folder.is_dir():
        raise ValueError(f"OUT must be a folder; got the file {str(folder)!r}")
    folder.mkdir(parents=True, exist_ok=True)

    results = study.run_study(n, repeats, seed, progress=sys.stderr.isatty())
    verdicts = claims.check_claims(results)
    print(f"m = m0 = {study.M}, N = {n:,}, {repeats} networks at each m_t, seed {seed}\n")
    print(claims.table(verdicts))
    paper.write_figures(results, folder)
    paper.write_claims(verdicts, folder)
    print(f"\nThe figures and their data are in {folder}")
