"""From changed files to the projects that they belong to."""

import subprocess

import pytest


@pytest.fixture(autouse=True)
def repository(write):
    write("format: 1\nproject: {name: North}\nlines: ../tables/north.csv\n", "north/project.yaml")
    write("TAG,NPS\nA,5\n", "tables/north.csv")
    write("format: 1\nproject: {name: South}\nlines: [{id: A, size: 4 in}]\n", "south/project.yaml")
    write("services: {web: {image: app}}\nlines: 3\n", "compose.yaml")
    write("item,cost\npipe,5\n", "north/budget.csv")


def test_a_project_is_checked_once_for_any_of_its_files(cli):
    assert cli("hook", "tables/north.csv").code == 1
    run = cli("hook", "tables/north.csv", "north/project.yaml", "--format", "json")
    assert [project["name"] for project in run.json["projects"]] == ["North"]


def test_other_projects_and_unrelated_files_are_left_alone(cli):
    assert cli("hook", "south/project.yaml").code == 0
    assert cli("hook", "compose.yaml", "north/budget.csv") == (0, "", "")


def test_a_broken_project_blocks(cli, write):
    write("format: 1\nlines: [{id: A\n", "south/project.yaml")
    assert cli("hook", "south/project.yaml").code == 2


def test_a_list_that_was_renamed_away_is_seen(cli, tmp_path):
    identity = ["-c", "user.name=Test", "-c", "user.email=test@example.com"]
    for command in (
        ["init"],
        ["add", "."],
        [*identity, "commit", "-m", "A"],
        ["mv", "tables/north.csv", "tables/b.csv"],
    ):
        subprocess.run(["git", *command], cwd=tmp_path, check=True, capture_output=True)
    assert cli("hook", "tables/b.csv").code == 2


def test_a_document_of_a_package_belongs_to_the_project_beside_it(cli, write):
    write("format: 1\nproject: {name: West}\n", "west/project.yaml")
    assert cli("hook", write("Línea,NPS\nA,5\n", "west/listas/a.csv")).code == 1
