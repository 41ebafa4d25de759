"""YAML, CSV and workbooks to the model, keeping each value's place."""
