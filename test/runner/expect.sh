# For shell suites that send each command's output to the file "log".
passed=0
failed=0

# expect WHAT: judges the command before it.
expect() {
    if [ $? = 0 ]; then
        passed=$((passed + 1))
    else
        failed=$((failed + 1))
        echo "expected $1, but got:" && cat log
    fi
}

tally() {
    echo "tally $passed $failed"
}
