using MsaTools.Texts;

namespace MsaTools;

/// <summary>One kind of line in a log.</summary>
public sealed record TextTemplate
{
    internal TextTemplate(LineShape shape)
    {
        (Template, Pattern) = shape.Describe();
        LineNumber = shape.Numbers.Order().ToValueList();
        Example = shape.Example;
    }

    /// <summary>What the lines have in common, with &lt;*&gt; where they vary.</summary>
    public string Template { get; }

    public int Count => LineNumber.Count;

    /// <summary>Every line of this kind, by its place in the input, from 1.</summary>
    public IReadOnlyList<int> LineNumber { get; }

    /// <summary>The first of them.</summary>
    public string Example { get; }

    /// <summary>A regular expression that matches them all, with a group for each &lt;*&gt;.</summary>
    public string Pattern { get; }

    public override string ToString() => $"{Template} ({Count.Text()})";
}
