namespace MsaTools.IO.Formats;

/// <summary>
/// Named rows that come in blocks. A name's second line within one block is another row of that name.
/// </summary>
internal sealed class BlockRows(LineReader lines)
{
    private readonly Dictionary<(string Name, int Turn), ResidueBuffer> _byName = [];
    private readonly Dictionary<string, int> _turns = [];
    private readonly List<(string Name, ResidueBuffer Residues)> _rows = [];
    private bool _closed;

    public ResidueBuffer Row(string name)
    {
        var key = (name, _turns[name] = _turns.GetValueOrDefault(name) + 1);
        if (!_byName.TryGetValue(key, out var row))
        {
            _byName[key] = row =
                _closed ? throw lines.Expected($"a row of the first block, not another {Names.Quote(name)}")
                : _rows.Count < Limits.Rows ? new ResidueBuffer(lines)
                : throw Limits.Exceeded($"{lines.Source}: The number of rows", Limits.Rows, lines.Source);
            _rows.Add((name, row));
        }
        return row;
    }

    public void EndBlock()
    {
        _closed = _rows.Count > 0;
        if (_turns.Count > 0)
        {
            _turns.Clear();
        }
    }

    /// <summary>The rows, which must be equally long unless <paramref name="ragged"/>.</summary>
    public List<Sequence> Take(bool ragged = false)
    {
        var rows = _rows.ConvertAll(row => new Sequence(row.Name, row.Residues.Take()));
        return ragged || rows.Find(row => row.Length != rows[0].Length) is not { } odd
            ? rows
            : throw lines.Expected(
                $"{rows[0].Length} columns in {Names.Quote(odd.Name)}, as in the first row, not {odd.Length}; "
                    + "is the file cut off?"
            );
    }

    /// <summary>Writes the rows in blocks, each followed by a blank line.</summary>
    public static void Write(
        TextWriter text,
        string[] labels,
        string[] rows,
        int width,
        Work work,
        int group = int.MaxValue,
        Func<int, int, string>? footer = null
    )
    {
        for (int start = 0; start < rows[0].Length; start += width)
        {
            work.ThrowIfStopped();
            int end = Math.Min(rows[0].Length, start + width);
            for (int row = 0; row < rows.Length; row++)
            {
                text.Write(labels[row]);
                for (int from = start, length; from < end; from += length)
                {
                    text.Write(from == start ? "" : " ");
                    text.Write(rows[row].AsSpan(from, length = Math.Min(group, end - from)));
                }
                text.WriteLine();
            }
            text.WriteLine(footer is null ? "" : new string(' ', labels[0].Length) + footer(start, end) + "\n");
        }
    }

    /// <summary>The names, padded to one width with a blank to spare.</summary>
    public static string[] Labels(string[] names, int least = 0)
    {
        int width = Math.Max(least, names.Max(name => name.Length) + 1);
        return Array.ConvertAll(names, name => name.PadRight(width));
    }
}
