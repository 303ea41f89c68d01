"""`geoprover algebra OPERATION FILE`: its arguments. The algebra loads only when it is run."""

from argparse import ArgumentParser, Namespace, _SubParsersAction

from geoprover.cli.arguments import add_limit_options

__all__ = ["add_parser"]

# Each operation's purpose, and the names of its operands. A trailing + means one or more.
_OPERATIONS = {
    "basis": ("the reduced Gröbner basis", ()),
    "trace": ("each step of Buchberger's algorithm", ()),
    "is-basis": ("whether the polynomials are a Gröbner basis as they stand", ()),
    "reduce": ("a normal form, with the quotients by the reduced basis", ("POLYNOMIAL",)),
    "member": ("membership, with the cofactors of the polynomials", ("POLYNOMIAL",)),
    "radical": ("membership in the radical", ("POLYNOMIAL",)),
    "compare": ("inclusion and equality of two ideals", ("OTHER_FILE",)),
    "dimension": ("solvability, and the dimension and number of the solutions", ()),
    "solve": ("the solutions, exact or in certified enclosures", ()),
    "quotient": ("the monomials that are a basis of the quotient ring", ()),
    "multiply": ("a product in the quotient ring", ("FIRST", "SECOND")),
    "inverse": ("an inverse in the quotient ring", ("POLYNOMIAL",)),
    "minpoly": ("the minimal polynomial of a residue", ("POLYNOMIAL",)),
    "eliminate": ("the members that are free of some variables", ("VARIABLE+",)),
    "saturate": ("the saturation by a polynomial", ("POLYNOMIAL",)),
    "intersect": ("the intersection of two ideals", ("OTHER_FILE",)),
    "gcd": ("the greatest common divisor of the polynomials", ()),
    "syzygies": ("generators of the relations among the polynomials", ()),
    "linear": ("all z with A z = RIGHT, where `polynomials` holds the rows of A", ("RIGHT+",)),
    "express": ("subalgebra membership: a polynomial in terms of the given ones", ("POLYNOMIAL",)),
}
_EPILOG = (
    "Put -- before an operand that starts with a minus. Exit status: 0 answered, whether yes or "
    "no; 2 bad input, or the operation does not apply; 3 out of time or memory."
)


def add_parser(commands: "_SubParsersAction[ArgumentParser]") -> None:
    purpose = "compute with a polynomial ideal"
    parser = commands.add_parser("algebra", help=purpose, description=purpose.capitalize() + ".")
    parser.set_defaults(run=_run)
    operations = parser.add_subparsers(
        title="operations", dest="operation", metavar="OPERATION", required=True
    )
    for name, (purpose, operands) in _OPERATIONS.items():
        description = f"Print {purpose}."
        own = operations.add_parser(name, help=purpose, description=description, epilog=_EPILOG)
        add = own.add_argument
        add("file", metavar="FILE", help="a YAML file with `variables` and `polynomials`")
        own.set_defaults(operands=[], digits=15)
        for operand in operands:
            count = "+" if operand.endswith("+") else 1
            add("operands", metavar=operand.rstrip("+"), nargs=count, action="extend")
        add("--order", help="instead of the file's: lex, grlex, grevlex, weighted(...), block(...)")
        if name == "solve":
            add("--digits", type=int, metavar="N", help="of each enclosure (default: %(default)s)")
        add("--json", action="store_true", help="print one JSON object")
        add_limit_options(own)


def _run(options: Namespace) -> int:
    from geoprover.cli.algebra.running import run

    return run(options)
