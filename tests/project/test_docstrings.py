"""Every public function and class has an example, which prints what it says."""

import doctest
import importlib
import inspect

import pytest

MODULES = ["stableridge", *(f"stableridge.{name}" for name in ("theory", "datasets", "dask", "sklearn"))]
PUBLIC = {
    f"{module.__name__}.{name}": thing
    for module in map(importlib.import_module, MODULES)
    for name in module.__all__
    if inspect.isfunction(thing := getattr(module, name)) or inspect.isclass(thing)
}


@pytest.mark.parametrize("name", PUBLIC)
def test_the_examples_print_what_they_say(name):
    """With empty globals, so that each example works when it is pasted."""
    tests = [test for test in doctest.DocTestFinder().find(PUBLIC[name], name, globs={}) if test.examples]
    assert name in [test.name for test in tests], "it has no example"
    report = []
    for test in tests:
        doctest.DocTestRunner(verbose=False).run(test, out=report.append)
    assert not report, "".join(report)
