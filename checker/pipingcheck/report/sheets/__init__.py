"""The workbook that goes back to the consultant."""
