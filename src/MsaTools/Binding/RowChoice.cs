namespace MsaTools.Binding;

/// <summary>Finds the rows that users name.</summary>
internal static class RowChoice
{
    /// <summary>By number from 1, by name or sequence object, or by the very text of a typed string.</summary>
    public static int One(object choice, IReadOnlyList<Sequence> sequences, Names? names = null)
    {
        names ??= new Names(sequences.Select(sequence => sequence.Name));
        if (Properties.Unwrap(choice) is int or long)
        {
            double number = Properties.AsNumber(choice);
            return number >= 1 && number <= sequences.Count
                ? (int)number - 1
                : throw new MsaException(
                    MsaError.NameNotFound,
                    $"There is no row {number.Text()}. Rows count from 1 to {sequences.Count}.",
                    choice
                );
        }
        string name = (Properties.Unwrap(choice) as FileInfo)?.FullName
            ?? Properties.Text(choice, "Name")
            ?? Properties.AsText(choice);
        int byText = names.Contains(name) ? -1 : sequences.ToList().FindIndex(sequence => sequence.Text == name);
        return byText >= 0 ? byText : ByPathParts(name, sequences, names) ?? names.Find(name);
    }

    /// <summary>Rows in the order asked for, each once. A name that a row has is never taken as a wildcard.</summary>
    public static int[] Many(object[] choices, IReadOnlyList<Sequence> sequences)
    {
        var names = new Names(sequences.Select(sequence => sequence.Name));
        IEnumerable<int> Rows(object? choice)
        {
            if (
                Properties.Unwrap(choice) is not string text
                || names.Contains(text)
                || !WildcardPattern.ContainsWildcardCharacters(text)
            )
            {
                return [One(choice ?? "", sequences, names)];
            }

            try
            {
                var pattern = new WildcardPattern(text, WildcardOptions.IgnoreCase | WildcardOptions.CultureInvariant);
                return
                    Enumerable.Range(0, sequences.Count).Where(row => pattern.IsMatch(sequences[row].Name)).ToList()
                        is { Count: > 0 } found
                    ? found
                    : [names.Find(text)];
            }
            catch (WildcardPatternException)
            {
                return [names.Find(text)];
            }
        }

        return [.. Properties.Flatten(choices).SelectMany(Rows).Distinct()];
    }

    /// <summary>
    /// Rows of lines are named by whole paths. One is also found by any whole parts of its path that no other has.
    /// </summary>
    private static int? ByPathParts(string name, IReadOnlyList<Sequence> sequences, Names names)
    {
        static string Fenced(string path) => $"/{path.Replace('\\', '/')}/";
        string parts = Fenced(name).Replace("/./", "/", StringComparison.Ordinal);
        int[] rows =
            names.Contains(name) || sequences[0].Vocabulary is null
                ? []
                :
                [
                    .. Numbers
                        .Range(sequences.Count)
                        .Where(row => Fenced(sequences[row].Name).Contains(parts, StringComparison.Ordinal)),
                ];
        return rows is [int only] ? only : null;
    }
}
