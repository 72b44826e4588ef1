"""One module a family of solvers. `registry` names them."""
