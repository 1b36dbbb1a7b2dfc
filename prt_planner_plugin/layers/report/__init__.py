"""Reports as QGIS print layouts, which the planner can edit."""

from .pdf import export_pdf
from .plan_report import build_report

__all__ = ["build_report", "export_pdf"]
