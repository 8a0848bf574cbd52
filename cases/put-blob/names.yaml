operation: put-blob
anchors:
  - &list GET /${container}?restype=container&comp=list
  - &block-blob {x-ms-blob-type: BlockBlob}
cases:
  - title: A name with ${row.what} is stored exactly
    covers: [name-characters]
    requires: ["${row.needs}"]
    tags: ["${row.level}"]
    table:
      - {id: name-spaces, what: spaces, path: "%20a%20b%20", name: " a b ", level: essential}
      - {id: name-plus, level: essential, what: an unencoded plus, path: a+b, name: a+b}
      - {id: name-percent, what: an encoded percent sign, path: "%252F%2520", name: "%2F%20", level: essential}
      - {id: name-query-marks, what: a question mark and a hash, path: "a%3Fb%3Dc%23d", name: "a?b=c#d", level: essential}
      - {id: name-reserved, level: essential, what: reserved characters, path: "%21%2A%27%28%29%3B%3A%40%26%24%2C%5B%5D", name: "!*'();:@&$,[]"}
      - {id: name-markup, what: markup characters, path: "%3Ca%3E%22%26amp%3B", name: "<a>\"&amp;"}
      - {id: name-slashes, what: slashes, path: a/b/c.txt, name: a/b/c.txt, needs: flat, level: essential}
      - {id: name-encoded-slash, level: essential, what: an encoded slash, path: a%2Fb, name: a/b, needs: flat}
      - {id: name-empty-segments, what: slashes in a row, path: a//b, name: a//b, needs: flat}
      - {id: name-non-ascii, what: several scripts, path: "größe-汉字-عربي", name: "größe-汉字-عربي", level: essential}
      - {id: name-astral, what: a character beyond 16 bits, path: "a%F0%A0%AE%B7", name: "a\U00020BB7"}
    steps:
      - request: PUT /${container}/${row.path}
        headers: *block-blob
        body: hello
        expect: {status: 201}
      - request: GET /${container}/${row.path}
        expect: {status: 200, body: hello}
      - request: *list
        expect: {status: 200, xml: {EnumerationResults/Blobs/Blob/Name: ["${row.name}"]}}

  - title: The names ${row.first} and ${row.second} are two blobs
    covers: ["${row.rule}"]
    tags: ["${row.level}"]
    table:
      - {id: distinct-names-case, first: report, second: Report, rule: name-case, level: essential}
      - {id: distinct-names-plus-and-space, first: a+b, second: a%20b, rule: name-characters}
      - {id: distinct-names-blob-and-folder, first: a, second: a/b, rule: name-characters}
    requires: [standard]
    steps:
      - request: PUT /${container}/${row.first}
        headers: *block-blob
        body: first
        expect: {status: 201}
      - request: PUT /${container}/${row.second}
        headers: *block-blob
        body: second
        expect: {status: 201}
      - request: GET /${container}/${row.first}
        expect: {status: 200, body: first}
      - request: GET /${container}/${row.second}
        expect: {status: 200, body: second}

  - title: A name with ${row.what} is refused
    covers: ["${row.rule}"]
    table:
      - {id: bad-name-too-long, what: "1,025 characters", bad: "${repeat('a', 1025)}",
         good: "${repeat('a', 1024)}", rule: name-length}
      # The docs leave open which parts of the path count as segments, so this keeps clear of 254.
      - {id: bad-name-too-deep, what: 258 segments, bad: "${repeat('a/', 257)}a",
         good: "${repeat('a/', 251)}a", rule: name-length}
      - {id: bad-name-control-character, what: a control character, bad: a%01b, good: a%20b, rule: name-control-characters}
    requires: [standard]
    steps:
      - request: PUT /${container}/${row.bad}
        headers: *block-blob
        body: hello
        expect: {status: 400, unchanged: [container]}
        control: {path: "/${container}/${row.good}"}
      - request: GET /${container}/${row.good}
        expect: {status: 200, body: hello}

  - title: A blob written as ${row.written} is named ${row.kept}
    covers: ["${row.rule}"]
    table:
      - {id: name-ends-in-dot, written: notes., kept: notes, rule: name-trailing-dots}
      - {id: name-segment-ends-in-dots, written: a../b.txt, kept: a/b.txt, rule: name-trailing-dots}
      - {id: name-backslash, written: a%5Cb.txt, kept: a/b.txt, rule: name-backslash}
    requires: [flat]
    steps:
      - request: PUT /${container}/${row.written}
        headers: *block-blob
        body: hello
        expect: {status: 201}
      - request: *list
        expect: {status: 200, xml: {EnumerationResults/Blobs/Blob/Name: ["${row.kept}"]}}
      - request: GET /${container}/${row.written}
        expect: {status: 200, body: hello}
