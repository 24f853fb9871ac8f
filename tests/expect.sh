# Shared by the tests that are shell scripts.
passed=0 failed=0

# expect STATUS TEXT COMMAND...: the command ends with that status and prints that text.
expect() {
  status=$1 text=$2
  shift 2
  output=$("$@" 2>&1)
  case $?:$output in
    "$status":*"$text"*) passed=$((passed + 1)) ;;
    *)
      failed=$((failed + 1))
      printf 'FAILED: %s\nexpected status %s and "%s", got:\n%s\n' "$*" "$status" "$text" "$output"
      ;;
  esac
}

# conclude NAME: prints the count, and fails if anything did.
conclude() {
  echo "$1: $passed passed, $failed failed"
  [ $failed = 0 ]
}
