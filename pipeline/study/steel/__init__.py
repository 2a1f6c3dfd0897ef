"""Steel frames. `stages/steel_frames.py` runs them by the method of the workbook's edition:

- `capacity_*` (LRFD 2000): first-order forces, capacity design, and effective lengths;
- `direct_*` (SNI 1729:2020): a second-order analysis at reduced stiffness, with K = 1.

Both share `members` and `selection`, and the strengths in `design/steel`.
"""
