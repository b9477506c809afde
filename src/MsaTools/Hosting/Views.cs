using System.ComponentModel;
using System.Management.Automation.Host;
using MsaTools.Binding;
using MsaTools.IO.Rendering;

namespace MsaTools.Commands;

/// <summary>What the views in MsaTools.Format.ps1xml call.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Views
{
    public static string[] Alignment(object alignment, PSHost? host, object? style) =>
        TerminalView
            .Summary(Rehydration.Alignment(alignment, new Work())!, ScreenOf(host), UsesColour(host, style))
            .ForConsole()
            .Split('\n');

    /// <summary>The leaves and then the ancestors, under the tree's score in the place of the sum of pairs.</summary>
    public static string[] TreeAlignment(object result, PSHost? host, object? style)
    {
        var leaves = Rehydration.Alignment(result, new Work())!;
        var ancestors = Properties
            .Flatten(new[] { Parts.Of(result, nameof(MsaTools.TreeAlignment.Ancestors)) })
            .Select(row => Rehydration.Row(row)!);
        var all = Msa.AlignmentOf([.. leaves.Rows, .. ancestors], new() { Scoring = leaves.Scoring }, new Work());
        double? Figure(string name) => Properties.Number(result, name);
        string certificate = Captions.Certificate(
            "Tree score",
            Figure("Score")!.Value,
            Figure("Bound"),
            Figure("Guarantee")
        );
        string[] counts =
        [
            Captions.Plural(leaves.Count, "sequence"),
            Captions.Plural(all.Count - leaves.Count, "ancestor"),
            Captions.Plural(all.Length, "column"),
        ];
        string shape = $"{string.Join(", ", counts)}; {leaves.Scoring}";
        return TerminalView
            .Summary(all, ScreenOf(host), UsesColour(host, style))
            .Replace(Captions.Shape(all), shape, StringComparison.Ordinal)
            .Replace(Captions.Certificate(all), certificate, StringComparison.Ordinal)
            .ForConsole()
            .Split('\n');
    }

    public static string[] Tree(object tree, PSHost? host) =>
        [.. TreeView.Summary(Rehydration.Tree(tree)!, ScreenOf(host)).Select(ForConsole)];

    public static string[] Matrix(object matrix, PSHost? host) =>
        MatrixView.Summary(Rehydration.Matrix(matrix)!, LineWidth(host)).ForConsole().Split('\n');

    /// <summary>One of a pair, in the room that a table with so many cells for numbers leaves it.</summary>
    public static string Member(object pair, bool isFirst, PSHost? host, int otherCells) =>
        Name(Member(pair, isFirst), host, otherCells, 2);

    /// <summary>A name cut to its share of the window, so that the table's other columns stay in view.</summary>
    public static string Name(string? name, PSHost? host, int otherCells, int shares) =>
        TerminalView
            .FitName(Text(name), Math.Max(8, ((LineWidth(host) - otherCells) / shares) - 1))
            .TrimEnd()
            .ForConsole();

    /// <summary>One of a pair: its name or, where that is only a number, its text.</summary>
    public static string Member(object pair, bool isFirst)
    {
        string? name = Properties.Text(pair, isFirst ? nameof(PairDistance.First) : nameof(PairDistance.Second));
        object? input = Properties.Value(
            pair,
            isFirst ? nameof(PairDistance.FirstInput) : nameof(PairDistance.SecondInput)
        );
        if (
            Properties.Unwrap(pair) is PairDistance live
            && (isFirst ? live.Texts.First : live.Texts.Second) is { } text
        )
        {
            return Text(text);
        }
        bool isMadeUp = name == "Reference" || (name is ['S', 'e', 'q', _, ..] && name[3..].All(char.IsAsciiDigit));
        return input is string typed && isMadeUp ? Text(typed) : Path(name);
    }

    /// <summary>A name that may be a path, of which the end tells most.</summary>
    public static string Path(string? name)
    {
        const int Room = 32;
        return Text(name?.Length > Room && System.IO.Path.IsPathRooted(name) ? "…/" + Captions.LastFolder(name) : name);
    }

    /// <summary>A file and a line in so many cells. Of a path, the last folder and the file's name tell most.</summary>
    public static string Place(string name, int? line, int cells)
    {
        string place = Captions.LastFolder(name) + (line is null ? "" : $":{line}");
        return Text(place.Length > cells ? $"{place[..(cells / 2)]}…{place[^((cells / 2) - 1)..]}" : place);
    }

    /// <summary>
    /// A section, then the line that is expected after a minus, and the one that is there after a plus.
    /// </summary>
    public static string Drift(object drift) => string.Join('\n', DriftView.Lines(drift));

    /// <summary>A finding in full. The rows of one split all give the same: its values and their counts.</summary>
    public static string DriftEntry(object drift) => DriftView.Entry(drift);

    /// <summary>A difference in one line of a table, even if it spans lines of a file.</summary>
    public static string Change(string reference, string observed)
    {
        static string Flat(string text) => Text(string.Join(" ⏎ ", text.Split('\n').Select(TokenTable.Visible)));
        return reference == "" || observed == ""
            ? Flat(reference + observed)
            : $"{Flat(reference)} → {Flat(observed)}".ForConsole();
    }

    /// <summary>
    /// The property Cells of a row, live or stored. It is no member of the class, or every export would hold it.
    /// </summary>
    public static IReadOnlyList<string?>? Cells(PSObject row) => Rehydration.Row(row)?.GetCells();

    /// <summary>Text that cannot drive the terminal, cut to what a line could show.</summary>
    public static string Text(string? text) =>
        Names
            .Printable(
                text is null ? ""
                : text.Length > 500 ? text[..500] + "…"
                : text
            )
            .ForConsole();

    /// <summary>A console takes any sign, but a pipe only those of its code page.</summary>
    internal static string ForConsole(this string text) =>
        Console.IsOutputRedirected && !System.Text.Ascii.IsValid(text)
            ? CodePage.Fit(text, Console.OutputEncoding)
            : text;

    internal static int LineWidth(PSHost? host) => ScreenOf(host).Width;

    /// <summary>The window less its last column, and less the lines that PowerShell and the prompt take.</summary>
    internal static Screen ScreenOf(PSHost? host)
    {
        const int LinesAround = 4;
        var usual = new Screen(79, 36);
        try
        {
            var window = host?.UI?.RawUI;
            return new Screen(
                window?.BufferSize.Width is int width and >= 20 ? width - 1 : usual.Width,
                window?.WindowSize.Height is int height and >= 15 && !Console.IsOutputRedirected
                    ? height - LinesAround
                    : usual.Height
            );
        }
        catch (Exception error) when (error is HostException or NotImplementedException)
        {
            return usual;
        }
    }

    /// <summary>Where output is redirected, PowerShell itself takes the colour out again.</summary>
    internal static bool UsesColour(PSHost? host, object? style) =>
        Properties.Text(style, "OutputRendering") switch
        {
            "Ansi" => true,
            "Host" => host?.UI?.SupportsVirtualTerminal == true
                && !Console.IsOutputRedirected
                && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR")),
            _ => false,
        };
}
