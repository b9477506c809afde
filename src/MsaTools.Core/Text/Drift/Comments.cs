namespace MsaTools.Text.Drift;

/// <summary>Takes the comments out of a file's lines, in the forms that configuration files have.</summary>
internal sealed class Comments
{
    /// <summary>What ends the comment that an earlier line opened.</summary>
    private string? _closing;

    /// <summary>A line without its comment, and without blanks at its ends.</summary>
    public ReadOnlySpan<char> Strip(ReadOnlySpan<char> line)
    {
        line = line.Trim();
        if (_closing is null && line is ['/', '*'] or ['/', '*', ' ' or '*' or '\t', ..] or ['<', '!', '-', '-', ..])
        {
            _closing = line[0] == '/' ? "*/" : "-->";
        }
        if (_closing is not null)
        {
            int end = line.IndexOf(_closing);
            line = end < 0 ? default : line[(end + _closing.Length)..].TrimStart();
            _closing = end < 0 ? _closing : null;
        }

        // These two look like comments, and are obeyed.
        if (line.StartsWith("#include") || line.StartsWith("#!/"))
        {
            return line;
        }
        return line is ['#' or ';' or '!', ..] or ['/', '/', ..] && line is not ['!', >= 'a' and <= 'z', ..]
            ? default
            : line[..TrailingStart(line)].TrimEnd();
    }

    /// <summary>A comment after a statement has a blank before it, and stands outside quotes.</summary>
    private static int TrailingStart(ReadOnlySpan<char> line)
    {
        bool isQuoted = false;
        for (int place = line.IndexOfAny("\"#;/<"); place >= 0 && place < line.Length; place++)
        {
            isQuoted ^= line[place] == '"';
            if (isQuoted || place == 0 || !(char.IsWhiteSpace(line[place - 1]) || line[place - 1] is ';' or '>'))
            {
                continue;
            }

            // A colour such as #fff is a value, and so is all that follows the sign of a key.
            var rest = line[place..];
            bool isValue = line[..place].TrimEnd() is [.., '=' or ':'] && rest is ['#', not ' ', ..];
            bool isRemark = rest is [';', ' ', ..] && line[..place].Contains('=') && !rest.ContainsAny("=}");
            if (
                (rest[0] == '#' && !isValue)
                || isRemark
                || rest is ['/', '/' or '*', ' ', ..]
                || rest.StartsWith("<!--")
            )
            {
                return place;
            }
        }
        return line.Length;
    }
}
