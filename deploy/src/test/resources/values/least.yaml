image: {repository: signfleet}
database: {url: "postgresql://signs:secret@db:5432/signs"}
