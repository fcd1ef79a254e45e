// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {EIP712} from "@openzeppelin/contracts/utils/cryptography/EIP712.sol";

import {AttestorSet} from "./AttestorSet.sol";
import {Attestation, ICouncil, Motion, Terms, UnexpectedHeight} from "./CouncilTypes.sol";
import {Signatures} from "./Signatures.sol";

/// @notice Counts attestors' votes one by one, and has the council act on the one that completes them.
/// @dev A vote is a signature, so anyone may pay for it. A record is keyed by what it is about, and by the term.
contract VoteBook is EIP712 {
    struct Record {
        uint32 voters; // seats
        uint8 consents; // by position in the motion's terms
        uint40 openedAt;
        bool passed;
    }

    uint256 public constant RECORD_LIFE = 7 days;
    bytes32 private constant VOTE_TYPEHASH = keccak256("Vote(uint8 motion,bytes data,uint256 round,bytes32 configHash,uint64 deadline)");

    ICouncil private immutable council;
    AttestorSet private immutable set;
    mapping(bytes32 id => Record) public records;

    event Voted(bytes32 indexed id, address indexed voter, bool passed);
    event Cleared(bytes32 indexed id);

    error AlreadyVoted(address voter);
    error VoteExpired(uint64 deadline);
    error StillOpen(bytes32 id);

    constructor(AttestorSet set_) EIP712("Cairn", "1") {
        (council, set) = (ICouncil(msg.sender), set_);
    }

    /// @notice Casts the attestation's first signature as a vote to publish it.
    function voteCheckpoint(Attestation calldata a) external {
        if (a.checkpoint.height < council.nextHeight()) revert UnexpectedHeight(council.nextHeight(), a.checkpoint.height);
        bytes32 id = council.digest(a.checkpoint, a.historyRoot, set.configHash());
        (uint32 voters, bool passed) = cast(id, Signatures.signerAt(a.signatures, 0, id), Terms(0, set.threshold(), new address[](0)));
        if (passed) council.publishVoted(a, voters);
    }

    /// @param deadline Stops an old vote from being cast again once its record has expired.
    function vote(Motion motion, bytes calldata data, uint64 deadline, bytes calldata signature) external {
        if (block.timestamp > deadline) revert VoteExpired(deadline);
        (bytes memory subject, Terms memory terms) = subjectOf(motion, data);
        address voter = Signatures.signerAt(signature, 0, _hashTypedDataV4(keccak256(bytes.concat(subject, abi.encode(deadline)))));
        (, bool passed) = cast(keccak256(subject), voter, terms);
        if (passed) council.enact(motion, data);
    }

    /// @notice Deletes records that have passed or expired. Anyone may call it.
    function clear(bytes32[] calldata ids) external {
        for (uint256 i; i < ids.length; ++i) {
            if (isOpen(records[ids[i]])) revert StillOpen(ids[i]);
            delete records[ids[i]];
            emit Cleared(ids[i]);
        }
    }

    /// @notice Returns where a motion would stand after a vote, or reverts as that vote would.
    function preview(Motion motion, bytes calldata data, address voter)
        external
        view
        returns (bytes32 id, Terms memory terms, uint256 votes, bool passes)
    {
        bytes memory subject;
        (subject, terms) = subjectOf(motion, data);
        id = keccak256(subject);
        (Record memory r, uint32 voters) = add(records[id], voter, terms);
        (votes, passes) = (Signatures.count(voters), r.passed);
    }

    function cast(bytes32 id, address voter, Terms memory terms) private returns (uint32, bool) {
        (Record memory r, uint32 voters) = add(records[id], voter, terms);
        records[id] = r;
        emit Voted(id, voter, r.passed);
        return (voters, r.passed);
    }

    function subjectOf(Motion motion, bytes calldata data) private view returns (bytes memory subject, Terms memory terms) {
        terms = council.terms(motion, data);
        subject = abi.encode(VOTE_TYPEHASH, motion, keccak256(data), terms.round, set.configHash());
    }

    /// @dev Returns the record with one more vote, and those of its voters who are not suspended.
    function add(Record memory r, address voter, Terms memory terms) private view returns (Record memory, uint32 voters) {
        if (!isOpen(r)) r = Record(0, 0, uint40(block.timestamp), false);
        uint8 consent;
        for (uint256 i; i < terms.consents.length; ++i) {
            if (terms.consents[i] == voter) consent = uint8(1 << i);
        }
        uint32 seat = consent == 0 ? set.activeSeat(voter) : 0;
        if (r.voters & seat != 0 || r.consents & consent != 0) revert AlreadyVoted(voter);
        r.voters |= seat;
        r.consents |= consent;
        voters = r.voters & ~set.suspendedSeats();
        r.passed = Signatures.count(voters) >= terms.votes && Signatures.count(r.consents) == terms.consents.length;
        return (r, voters);
    }

    function isOpen(Record memory r) private view returns (bool) {
        return !r.passed && block.timestamp < r.openedAt + RECORD_LIFE;
    }
}
