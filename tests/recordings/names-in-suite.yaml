none: no such thing
