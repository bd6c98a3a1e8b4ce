"""Each module here is a section of the benchmark, found by its file's name. It defines:

- `TITLE`, its heading;
- `jobs(quick)`, a list of `Job`: when `quick`, a few seconds' worth at most;
- `measure(job)`, which runs in a process of its own and yields rows, as dictionaries that JSON can hold;
- `report(rows)`, Markdown from a DataFrame of them, with the job's fields and `megabytes`, its peak memory;
- optionally `draw(rows, path)`, a chart that the report shows as `images/<name>.png`.

Import QGIS inside `measure`, if at all: the process that reports has no use for it.
"""
