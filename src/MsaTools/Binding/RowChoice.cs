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
        string name = Properties.Text(choice, "Name") ?? Properties.AsText(choice);
        int byText = names.Contains(name) ? -1 : sequences.ToList().FindIndex(sequence => sequence.Residues == name);
        return byText >= 0 ? byText : names.Find(name);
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
}
