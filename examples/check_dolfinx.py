"""Checks the element matrices that DOLFINx assembles, in its own default bases.

Each is assembled on a mesh of one skew tetrahedron. It must pass, and must fail once a mistake is
put into its form. The bases of DOLFINx are not Baryform's, so each check is given Basix's table.
"""

import logging
from typing import Any

import baryform
import numpy as np
import ufl
from dolfinx import fem, mesh
from mpi4py import MPI
from ufl import Identity, div, dot, ds, dx, grad, inner, sym, tr

import client

VERTICES = np.array([[0.1, 0, 0], [2, 0.5, 0.25], [0.3, 1.5, 0], [0.5, 0.25, 1.75]])
SHAPE = ufl.Mesh(ufl.VectorElement("Lagrange", "tetrahedron", 1))
MESH = mesh.create_mesh(MPI.COMM_SELF, np.array([[0, 1, 2, 3]]), VERTICES, SHAPE)
POINTS = client.lattice(3, 6)


def assemble(form: Any) -> client.Array:
    """The matrix or vector of the one cell, with its functions in the order of the element."""
    places = []
    for argument in form.arguments():
        dofs = argument.ufl_function_space().dofmap
        places.append([dofs.bs * i + c for i in dofs.cell_dofs(0) for c in range(dofs.bs)])
    if len(places) == 1:
        return np.asarray(fem.assemble_vector(fem.form(form)).array[places[0]])
    matrix = fem.petsc.assemble_matrix(fem.form(form))
    matrix.assemble()
    return np.asarray(matrix.getValues(*places))


def table(space: Any) -> client.Array:
    """On the reference cell. For vectors of Lagrange it is the table of the scalars."""
    scalars = space.sub(0) if space.dofmap.bs > 1 else space
    return np.asarray(scalars.element.basix_element.tabulate(0, POINTS))


def check(name: str, right: Any, wrong: Any, operator: str, **options: Any) -> None:
    """The right form must pass, and the wrong one must fail."""
    *test, trial = (argument.ufl_function_space() for argument in right.arguments())
    options.update(vertices=VERTICES, reference_tables=True, basis_points=POINTS)
    options["basis_values"] = table(trial)
    if test and test[0] != trial:
        options["target_basis_values"] = table(test[0])
    passed = baryform.check_matrix(operator, assemble(right), **options)
    failed = baryform.check_matrix(operator, assemble(wrong), **options)
    print(f"{name}\n  {passed}\n  with the mistake: {failed}")
    assert passed and not failed


def functions(space: Any) -> tuple[Any, Any]:
    return ufl.TrialFunction(space), ufl.TestFunction(space)


def main() -> None:
    # The form compiler would report each file that it builds.
    logging.disable(logging.INFO)
    x, n = ufl.SpatialCoordinate(MESH), ufl.FacetNormal(MESH)
    vectors = dict(family="Lagrange", r=2, shape="vector")

    u, v = functions(fem.VectorFunctionSpace(MESH, ("Lagrange", 2)))
    stress = 2 * sym(grad(u)) + 3 * tr(grad(u)) * Identity(3)
    check(
        "elasticity; the mistake is a gradient that is not symmetric",
        inner(stress, grad(v)) * dx,
        inner(2 * grad(u) + 3 * div(u) * Identity(3), grad(v)) * dx,
        "bilinear",
        integrand="2*inner(sym(grad(u)), sym(grad(v))) + 3*div(u)*div(v)",
        **vectors,
    )
    check(
        "Stokes, the viscous block; the mistake is a transposed gradient",
        inner(grad(u), grad(v)) * dx,
        inner(grad(u).T, grad(v)) * dx,
        "stiffness",
        **vectors,
    )
    q = ufl.TestFunction(fem.FunctionSpace(MESH, ("Lagrange", 1)))
    check(
        "Stokes, the divergence block; the mistake is its sign",
        -div(u) * q * dx,
        div(u) * q * dx,
        "bilinear",
        integrand="-div(u)*v",
        target_r=1,
        target_shape="scalar",
        **vectors,
    )

    u, v = functions(fem.FunctionSpace(MESH, ("Lagrange", 3)))
    # In Basix, facet 0 is the one opposite vertex 0.
    MESH.topology.create_connectivity(3, 2)
    facet = MESH.topology.connectivity(3, 2).links(0)[:1]
    on_facet = ds(1, subdomain_data=mesh.meshtags(MESH, 2, facet, 1))
    check(
        "a Nitsche term; the mistake is an inward normal",
        (10 * u * v - dot(grad(u), n) * v - u * dot(grad(v), n)) * on_facet,
        (10 * u * v + dot(grad(u), n) * v + u * dot(grad(v), n)) * on_facet,
        "bilinear",
        integrand="10*u*v - dot(grad(u), n)*v - u*dot(grad(v), n)",
        face=(1, 2, 3),
        family="Lagrange",
        r=3,
    )
    check(
        "a load; the mistake is a rule of too low a degree",
        x[0] * x[2] * v * dx,
        x[0] * x[2] * v * dx(degree=4),
        "linear",
        integrand="x*z*v",
        family="Lagrange",
        r=3,
    )

    for family, r in [("Lagrange", 3), ("RT", 2), ("BDM", 1), ("N1curl", 2)]:
        u, v = functions(fem.FunctionSpace(MESH, (family, r)))
        check(
            f"the mass of {family} of degree {r}; the mistake is a rule of too low a degree",
            inner(u, v) * dx,
            inner(u, v) * dx(degree=2 * r - 1),
            "mass",
            family=family,
            r=r,
        )


if __name__ == "__main__":
    main()
