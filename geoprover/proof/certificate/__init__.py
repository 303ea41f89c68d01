"""Certificates: written from a proof, and checked against the statement that they embed."""

from geoprover.proof.certificate.checking import Checked, check, check_file
from geoprover.proof.certificate.writing import certify

__all__ = ["Checked", "certify", "check", "check_file"]
