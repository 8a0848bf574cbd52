none/none: A placeholder for now
