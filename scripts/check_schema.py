"""Validates study files against the published JSON Schema. Usage: check_schema.py STUDY..."""

import json
import sys
from pathlib import Path

import jsonschema
import yaml

SCHEMA = Path(__file__).parent.parent / "docs" / "fmea.schema.json"


def main(paths: list[str]) -> int:
    validator = jsonschema.Draft7Validator(json.loads(SCHEMA.read_text("utf-8")))
    failed = 0
    for path in paths:
        # PyYAML makes dates of what YAML 1.2 keeps as text.
        study = json.loads(json.dumps(yaml.safe_load(Path(path).read_text("utf-8")), default=str))
        errors = list(validator.iter_errors(study))
        for error in errors:
            print(f"{path}: {error.json_path}: {error.message[:200]}")
        failed += bool(errors)
    print(f"schema: {len(paths) - failed} passed, {failed} failed")
    return 1 if failed or not paths else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
