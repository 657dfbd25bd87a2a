# Prints a Markdown file's fenced block number `wanted`, from 1, among those in `language`.
$0 == "```" { inside = 0 }
inside
$0 == "```" language { inside = ++seen == wanted }
