using System.Text.RegularExpressions;
using MsaTools.Comparison.Trees;

namespace MsaTools.IO.Formats;

/// <summary>
/// NEXUS (Maddison, Swofford and Maddison): each DATA, CHARACTERS or UNALIGNED block is one set, and other blocks are
/// passed over.
/// </summary>
/// <remarks>
/// Unless <paramref name="verbatim"/>, what is written keeps to the part of the format that MrBayes reads.
/// </remarks>
internal sealed partial class Nexus(bool verbatim = false) : IFormatReader, IAlignmentWriter
{
    private const int LongestName = 99;

    /// <summary>Longer rows are interleaved, as MrBayes limits the length of a word.</summary>
    private const int BlockWidth = 4000;

    public SequenceFormat Id => SequenceFormat.Nexus;

    public IReadOnlyList<string> Endings { get; } = [".nex", ".nexus", ".nxs"];

    public IAlignmentWriter Verbatim => new Nexus(verbatim: true);

    public bool Recognises(IReadOnlyList<string> head, string source) =>
        head[0].StartsWith("#NEXUS", StringComparison.OrdinalIgnoreCase);

    public IEnumerable<RecordSet> Read(LineReader lines)
    {
        var file = new NexusBlocks(lines);
        MsaException? unreadable = null;
        bool any = false;
        foreach (string _ in file.Commands("MATRIX"))
        {
            var matrix = new NexusMatrix(file, lines);
            bool holdsStates = file.Block is "DATA" or "CHARACTERS" or "UNALIGNED";
            if (holdsStates && matrix.HoldsLetters)
            {
                any = true;
                yield return new RecordSet(matrix.Read().ConvertAll(row => Restored(row, file.Scanner.NotedNames)));
                continue;
            }
            if (holdsStates)
            {
                unreadable = lines.Expected("one-letter states, not tokens or continuous values");
                lines.Warn(
                    MsaWarning.PartSkipped,
                    $"The matrix in line {lines.Number} holds tokens or continuous values, and is left out."
                );
            }
            file.Scanner.Command();
        }
        if (!any && unreadable is not null)
        {
            throw unreadable;
        }
    }

    public void Write(TextWriter text, Alignment alignment, Work work)
    {
        string[] rows = WritableText.Rows(alignment, Id, static symbol =>
            "()[]{}/\\,;:='\"`<>^".Contains(symbol, StringComparison.Ordinal)
        );
        var alphabet = Alphabets.Glance(alignment.Sequences);
        var standIns = verbatim || alphabet == Alphabet.Text ? [] : StandIns(rows, alphabet, work);
        string type =
            alphabet != Alphabet.Text
                ? alphabet.ToString().ToLowerInvariant()
                : "standard respectcase "
                    + $"symbols=\"{string.Concat(rows.SelectMany(row => row).Distinct().Except("-?").Order())}\"";
        string[] names = FitNames(alignment, work);
        string[] labels = BlockRows.Labels(
            Array.ConvertAll(names, name => NotPlain().IsMatch(name) ? Newick.InQuotes(name) : name)
        );
        text.WriteLine("#NEXUS");
        foreach (var (row, name) in alignment.Rows.Zip(names).Where(pair => pair.First.Name != pair.Second))
        {
            text.WriteLine(NexusScanner.NameNote(name, row.Name));
        }
        text.Write($"\nbegin data;\n  dimensions ntax={alignment.Count.Text()} nchar={alignment.Length.Text()};\n");
        text.Write(
            $"  format datatype={type} missing=? gap=-{(alignment.Length > BlockWidth ? " interleave" : "")};\nmatrix\n"
        );
        for (int start = 0; start < alignment.Length; start += BlockWidth)
        {
            foreach (var (label, row) in labels.Zip(rows))
            {
                work.ThrowIfStopped();
                string states = row.Substring(start, Math.Min(BlockWidth, row.Length - start));
                text.WriteLine(
                    label
                        + (
                            standIns.Count == 0
                                ? states
                                : string.Concat(
                                    states.Select(symbol => standIns.GetValueOrDefault(symbol, $"{symbol}"))
                                )
                        )
                );
            }
            text.WriteLine();
        }
        text.Write(";\nend;\n");
        if (alignment.Partitions is { Count: > 0 } partitions)
        {
            string sets = string.Concat(
                PartitionFile.Ranges(partitions, work).Select(range => $"  charset {range};\n")
            );
            text.Write($"\nbegin sets;\n{sets}end;\n");
        }
    }

    /// <summary>
    /// What to write for symbols that MrBayes lacks: a set of states, or the unknown residue with the symbol in a
    /// comment.
    /// </summary>
    private static Dictionary<char, string> StandIns(string[] rows, Alphabet alphabet, Work work)
    {
        bool isProtein = alphabet == Alphabet.Protein;
        string known = isProtein ? "-?ACDEFGHIKLMNPQRSTVWYX" : Alphabets.NucleotideCodes + "?U";
        char unknown = isProtein ? 'X' : 'N';
        var standIns = new Dictionary<char, string>();
        var unknowns = new List<string>();
        foreach (char symbol in rows.SelectMany(row => row).Distinct().Except(known + known.ToLowerInvariant()))
        {
            if (
                isProtein
                && Array.Find(NexusMatrix.ProteinSets, set => set.Code == char.ToUpperInvariant(symbol)).States
                    is { } states
            )
            {
                standIns[symbol] = $"{{{(char.IsLower(symbol) ? states.ToLowerInvariant() : states)}}}";
                continue;
            }
            standIns[symbol] = $"{unknown}[={symbol}]";
            unknowns.Add($"{symbol}");
        }
        if (unknowns.Count > 0)
        {
            work.Warn(
                MsaWarning.FormatLoss,
                $"Tree programs do not know {Names.List(unknowns)} in NEXUS, so they will read {unknown} "
                    + "there. -Verbatim writes the symbols as they are."
            );
        }
        return standIns;
    }

    [GeneratedRegex(@"[^A-Za-z0-9_.]")]
    private static partial Regex NotPlain();

    private static Sequence Restored(Sequence row, Dictionary<string, string> names) =>
        names.TryGetValue(row.Name, out string? whole) ? new Sequence(whole, row.Residues) : row;

    private string[] FitNames(Alignment alignment, Work work)
    {
        string Fit(string name) =>
            WritableText.OneLine(name) is not { Length: > 0 } line ? "_"
            : verbatim ? line
            : NotPlain().Replace(line, "_");
        string[] names = [.. alignment.Rows.Select(row => row.Name)];
        return WritableText.UniqueNames(
            names,
            Fit,
            "NEXUS",
            work,
            verbatim ? int.MaxValue : LongestName,
            NexusTaxa.Key
        );
    }
}
