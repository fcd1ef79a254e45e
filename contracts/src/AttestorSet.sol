// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";

import {InvalidSignature, Unauthorized} from "./CouncilTypes.sol";
import {Roster, listOf, seatIn} from "./Roster.sol";
import {Signatures} from "./Signatures.sol";

/// @notice Who the attestors are, and how fast that may change. Only the council that made it changes it.
contract AttestorSet {
    uint256 public constant MAX_ATTESTORS = 32;
    uint256 public constant ROTATION_WINDOW = 7 days;
    uint256 public constant TENURE = 14 days;

    address private immutable council;
    Roster private roster;
    uint8 public threshold;
    /// @notice Counts the times that all signatures were voided.
    uint32 public term;
    /// @notice The seats of suspended attestors.
    uint32 public suspendedSeats;
    /// @dev From when each of the two changes that a window allows is free again, the earlier first.
    uint40[2] private freeAt;
    /// @notice Commits to the attestors, the threshold and the term.
    bytes32 public configHash;
    /// @notice keccak256 of an attestor's ML-DSA-65 public key, or zero.
    mapping(address attestor => bytes32) public cosignKey;
    mapping(address attestor => uint256) private protectedUntil;
    mapping(address attestor => bool) private suspended;

    event TermBegan(uint32 indexed term, address[] attestors, uint8 threshold);
    event Suspended(address indexed attestor);
    event KeyRegistered(address indexed attestor, bytes32 keyHash);

    error InvalidAttestorSet();
    error InvalidThreshold(uint256 threshold, uint256 attestors);
    error InsufficientQuorum(uint256 signers, uint256 threshold);
    error NotAnAttestor(address account);
    error IsSuspended(address attestor);
    error TooManyChanges(uint256 changes);
    error RotationTooSoon(uint256 allowedAt);
    error NewcomerProtected(address attestor, uint256 until);

    modifier onlyCouncil() {
        if (msg.sender != council) revert Unauthorized(msg.sender);
        _;
    }

    constructor(address[] memory attestors_, uint8 threshold_) {
        council = msg.sender;
        checkSize(attestors_.length, threshold_);
        seat(attestors_, threshold_);
    }

    function rotate(address[] calldata leaving, address[] calldata joining, uint8 threshold_) external onlyCouncil {
        for (uint256 n = checkRotation(leaving, joining, threshold_); n != 0; --n) {
            freeAt = [freeAt[1], uint40(block.timestamp + ROTATION_WINDOW)];
        }
        address[] memory members = attestors();
        address[] memory next = new address[](members.length - leaving.length + joining.length);
        uint256 size;
        for (uint256 i; i < members.length; ++i) {
            if (seatIn(leaving, members[i]) != 0) continue;
            next[size] = members[i];
            ++size;
        }
        for (uint256 i; i < joining.length; ++i) {
            next[size + i] = joining[i];
            protectedUntil[joining[i]] = block.timestamp + TENURE;
        }
        seat(next, threshold_);
    }

    /// @notice Voids every signature and vote so far.
    function beginTerm() external onlyCouncil {
        nextTerm();
    }

    function suspend(address attestor) external onlyCouncil {
        suspendedSeats |= activeSeat(attestor);
        suspended[attestor] = true;
        emit Suspended(attestor);
    }

    function registerKey(address attestor, bytes32 keyHash) external onlyCouncil {
        cosignKey[attestor] = keyHash;
        emit KeyRegistered(attestor, keyHash);
    }

    function attestors() public view returns (address[] memory) {
        return listOf(roster);
    }

    /// @notice One bit per attestor, by position in `attestors()`; 0 for anyone else.
    function seatOf(address attestor) public view returns (uint32) {
        return seatIn(attestors(), attestor);
    }

    /// @notice Returns `configHash` and `term` in one call.
    function config() external view returns (bytes32, uint32) {
        return (configHash, term);
    }

    function majority() external view returns (uint256) {
        return attestors().length / 2 + 1;
    }

    /// @notice Nine in eleven, rounded up, and never below the threshold.
    function elevated() external view returns (uint256) {
        return Math.max(Math.ceilDiv(attestors().length * 9, 11), threshold);
    }

    /// @notice Returns the seats of the signers, who must be a quorum. One who signed twice, or is suspended, adds nothing.
    function quorum(bytes32 digest, bytes calldata signatures) external view returns (uint32 signers) {
        address[] memory members = attestors();
        uint256 count = Math.ceilDiv(signatures.length, Signatures.SIZE);
        for (uint256 i; i < count; ++i) {
            uint32 bit = seatIn(members, Signatures.signerAt(signatures, i, digest));
            if (bit == 0) revert InvalidSignature(i);
            signers |= bit;
        }
        signers &= ~suspendedSeats;
        if (Signatures.count(signers) < threshold) revert InsufficientQuorum(Signatures.count(signers), threshold);
    }

    /// @notice Returns an attestor's seat. It reverts for one who is suspended, and for anyone else.
    function activeSeat(address attestor) public view returns (uint32 bit) {
        bit = seatOf(attestor);
        if (bit == 0) revert NotAnAttestor(attestor);
        if (bit & suspendedSeats != 0) revert IsSuspended(attestor);
    }

    /// @notice Returns how many changes a rotation is, or reverts. One for one is a change, and so is a new threshold alone.
    function checkRotation(address[] calldata leaving, address[] calldata joining, uint8 threshold_)
        public
        view
        returns (uint256 changes)
    {
        changes = Math.max(1, Math.max(leaving.length, joining.length));
        if (changes > freeAt.length) revert TooManyChanges(changes);
        if (block.timestamp < freeAt[changes - 1]) revert RotationTooSoon(freeAt[changes - 1]);
        for (uint256 i; i < leaving.length; ++i) {
            if (seatOf(leaving[i]) == 0) revert NotAnAttestor(leaving[i]);
            if (i == 1 && leaving[0] == leaving[1]) revert InvalidAttestorSet();
            if (block.timestamp < protectedUntil[leaving[i]]) revert NewcomerProtected(leaving[i], protectedUntil[leaving[i]]);
        }
        for (uint256 i; i < joining.length; ++i) {
            if (seatOf(joining[i]) != 0 || (i == 1 && joining[0] == joining[1])) revert InvalidAttestorSet();
            if (suspended[joining[i]]) revert IsSuspended(joining[i]);
        }
        checkSize(attestors().length - leaving.length + joining.length, threshold_);
    }

    function seat(address[] memory list, uint8 threshold_) private {
        uint32 out;
        for (uint256 i; i < list.length; ++i) {
            if (list[i] == address(0) || seatIn(list, list[i]) != 1 << i) revert InvalidAttestorSet();
            if (suspended[list[i]]) out |= uint32(1 << i);
        }
        // Otherwise no quorum could ever mend it.
        if (list.length - Signatures.count(out) < threshold_) revert InvalidThreshold(threshold_, list.length);
        (roster, threshold, suspendedSeats) = (new Roster(list), threshold_, out);
        nextTerm();
    }

    function nextTerm() private {
        address[] memory members = attestors();
        configHash = keccak256(abi.encode(members, threshold, ++term));
        emit TermBegan(term, members, threshold);
    }

    function checkSize(uint256 size, uint256 threshold_) private pure {
        if (size > MAX_ATTESTORS) revert InvalidAttestorSet();
        // With half or fewer, two quorums could sign different chains with no attestor signing both.
        if (threshold_ > size || threshold_ * 2 <= size) revert InvalidThreshold(threshold_, size);
    }
}
